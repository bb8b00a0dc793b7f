/**
 * What a warranty database held on one day, and from it how long its units were at risk of a claim that it can know of.
 */
package org.unmask.task.claims.fleet;
