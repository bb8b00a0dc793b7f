package org.unmask.task.claims;

import java.util.List;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.claims.outlook.PastForecast;

/** One group's forecast, with its record on earlier dates. */
record TestedOutlook(Outlook outlook, List<PastForecast> backTest) {}
