package org.talweg.core;

/** A refusal of one parameter's value by a constructor. The message is shown at that parameter's field or line. */
public final class ParameterException extends InputException {
    private static final long serialVersionUID = 1L;

    private final String parameter;

    /** Creates the error from the parameter's name and a message, which should name it too. */
    public ParameterException(String parameter, String message) {
        super(message);
        this.parameter = parameter;
    }

    /** The name of the parameter at fault. */
    public String parameter() {
        return parameter;
    }
}
