package org.pmuplan.workbench.internal.run;

import org.eclipse.core.expressions.PropertyTester;

/** Decides on which selections the context menu has our commands. */
public final class CaseTester extends PropertyTester {

    @Override
    public boolean test(Object element, String property, Object[] arguments, Object expected) {
        return Subject.isCase(element);
    }
}
