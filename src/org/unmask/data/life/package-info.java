/** Records of systems that fail once, how they are read from a life table, and what they show without a model. */
package org.unmask.data.life;
