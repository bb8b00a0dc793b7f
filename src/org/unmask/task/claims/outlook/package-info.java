/** What follows from the rates of claims: forecasts with their limits, costs, alarms and the back-test. */
package org.unmask.task.claims.outlook;
