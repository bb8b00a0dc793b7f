/** Lifetime distributions: their families, their parameters, and their hazards with derivatives. */
package org.unmask.life;
