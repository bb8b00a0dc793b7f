/**
 * The rate of claims as a product of factors for age, lot and calendar month: which effects the claims support, how
 * large they are, and how uncertain.
 */
package org.unmask.task.claims.rate;
