package org.talweg.experiment;

import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** The text of the model's numeric attributes, the same in files and in forms: {@code 1e-6}, {@code 1e5}. */
public final class NumberText {
    private NumberText() {}

    /** Whether attributes of this type are numbers. */
    public static boolean isNumeric(EDataType type) {
        return Number.class.isAssignableFrom(EcoreUtil.wrapperClassFor(type.getInstanceClass()));
    }

    /**
     * Reads a number of the given type.
     *
     * @throws InputException if the text is none
     */
    public static Object parse(EDataType type, String text) {
        Class<?> wrapper = EcoreUtil.wrapperClassFor(type.getInstanceClass());
        if (wrapper == Double.class) {
            return Double.valueOf(Numbers.parse(text));
        }
        long whole = Numbers.parseWhole(text);
        if (wrapper == Long.class) {
            return Long.valueOf(whole);
        }
        if (whole != (int) whole) {
            throw new InputException("'" + text + "' is too large");
        }
        return Integer.valueOf((int) whole);
    }

    /** Writes a number so that {@link #parse} reads it back. */
    public static String format(Number number) {
        return number instanceof Double real ? Numbers.exact(real) : number.toString();
    }
}
