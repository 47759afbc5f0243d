/** What is fitted: the model, its parameters and the observations, as the user's settings describe them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.fit.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
