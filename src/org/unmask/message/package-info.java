/** The two exceptions that users are meant to see, and the way numbers, names and lists stand in a sentence. */
package org.unmask.message;
