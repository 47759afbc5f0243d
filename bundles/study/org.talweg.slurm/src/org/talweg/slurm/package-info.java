/** Running an experiment as job arrays of a Slurm cluster. All state is in plain files beside the results file. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.slurm;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
