/** The experiment editor and its commands. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.compare.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
