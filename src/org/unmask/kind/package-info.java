/**
 * The one interface behind which a model lies, and a model once it is fitted. The packages below say what a model
 * supplies to each task, and hold the parts that models share in doing so.
 */
package org.unmask.kind;
