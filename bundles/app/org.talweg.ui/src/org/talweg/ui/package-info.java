/** The workbench's application, window and menus. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
