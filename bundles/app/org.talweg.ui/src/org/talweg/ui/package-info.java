/** The application: its window, its menus, and the commands that concern more than one perspective. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
