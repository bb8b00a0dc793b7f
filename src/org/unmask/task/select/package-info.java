/** Model Selector: ranks the candidates of any kind of model, tests them, and checks the best against the data. */
package org.unmask.task.select;
