/** What a model holds of its covariates: their forms, levels and use condition, and their effects on each life. */
package org.unmask.inference.covariate;
