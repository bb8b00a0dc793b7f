package org.knime.core.node.message;

import java.util.Optional;

/** Puts a message together. */
public final class MessageBuilder {
    public native MessageBuilder withSummary(String summary);

    public native MessageBuilder addTextIssue(String issue);

    public native Optional<Message> build();
}
