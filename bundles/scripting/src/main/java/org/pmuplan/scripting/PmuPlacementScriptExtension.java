package org.pmuplan.scripting;

import com.powsybl.scripting.groovy.GroovyScriptExtension;
import groovy.lang.Binding;
import java.util.Map;

/** Gives the scripts of {@code itools run-script} the function {@code pmuPlacement}. */
public final class PmuPlacementScriptExtension implements GroovyScriptExtension {

    @Override
    public void load(Binding binding, Map<Class<?>, Object> contextObjects) {
        binding.setVariable("pmuPlacement", new PlacementClosure(this));
    }

    @Override
    public void unload() {
        // The function holds nothing between calls.
    }
}
