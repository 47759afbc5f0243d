/** The dialog in which plug-ins are written, built, installed and removed. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.plugins;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
