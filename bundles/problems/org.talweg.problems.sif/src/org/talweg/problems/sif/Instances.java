package org.talweg.problems.sif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** Collects the elements or the groups of a file: the type of each, and the variables and parameters bound to it. */
final class Instances {
    private static final int UNTYPED = -1;

    private final boolean areGroups;
    private final Symbols names;
    private final Symbols typeNames;
    private final List<TypeSignature> signatures = new ArrayList<>();
    private final Values types;
    private final Symbols inputNames = new Symbols("variable or parameter");

    /** By instance and input: the number of a problem variable, or a parameter's value. */
    private final Rows.Builder variables = new Rows.Builder();

    private final Rows.Builder parameters = new Rows.Builder();

    Instances(boolean areGroups) {
        this.areGroups = areGroups;
        names = new Symbols(areGroups ? "group" : "element");
        typeNames = new Symbols(areGroups ? "group type" : "element type");
        types = new Values(names, UNTYPED);
    }

    Symbols names() {
        return names;
    }

    void declareType(Card card) {
        if (!(areGroups ? Set.of("GV", "GP") : Set.of("EV", "IV", "EP")).contains(card.code())) {
            throw card.misplaced(areGroups ? Section.GROUP_TYPE : Section.ELEMENT_TYPE);
        }
        int type = typeNames.declare(card, card.second());
        if (type == signatures.size()) {
            signatures.add(new TypeSignature());
        }
        signatures.get(type).declare(card);
        if (areGroups && signatures.get(type).variables().size() > 1) {
            throw card.error("the group type " + card.second() + " has an argument already");
        }
    }

    void setType(Card card, String instance) {
        types.set(card, instance, typeNames.find(card, card.third()));
    }

    void bindVariable(Card card, int instance, int problemVariable) {
        variables.add(instance, inputNames.declare(card, TypeSignature.key(card.third())), problemVariable);
    }

    void bindParameter(Card card, int instance, String name, double value) {
        parameters.add(instance, inputNames.declare(card, TypeSignature.key(name)), value);
    }

    /** Checks the instances that are used, and pairs them with the functions of their types. */
    Calls finish(IntPredicate used, FunctionPart part) {
        Rows boundVariables = variables.build(names.size());
        Rows boundParameters = parameters.build(names.size());
        List<TypeFunction> functions = new ArrayList<>();
        Map<Integer, Integer> positions = new HashMap<>();
        int[] functionOf = new int[names.size()];
        Rows.Builder inputs = new Rows.Builder();
        TypeSignature trivial = new TypeSignature();
        for (int i = 0; i < names.size(); i++) {
            int type = (int) types.get(i);
            if (!used.test(i)) {
                functionOf[i] = Calls.UNUSED;
                continue;
            }
            if (type == UNTYPED && !areGroups) {
                throw names.error(i, "has no type");
            }
            functionOf[i] = positions.computeIfAbsent(type, absent -> {
                functions.add(
                        type == UNTYPED
                                ? TypeFunction.identity()
                                : part.function(typeNames, type, signatures.get(type)));
                return functions.size() - 1;
            });
            TypeSignature signature = type == UNTYPED ? trivial : signatures.get(type);
            for (double variable :
                    areGroups ? new double[] {i} : bound(i, boundVariables, signature.variables(), "variable")) {
                inputs.add(i, (int) variable, 0);
            }
            for (double value : bound(i, boundParameters, signature.parameters(), "parameter")) {
                inputs.add(i, 0, value);
            }
        }
        return new Calls(functions, functionOf, inputs.build(names.size()));
    }

    /** The value bound to each wanted name. If several cards bind a name, the last one counts. */
    private double[] bound(int instance, Rows bindings, List<String> wanted, String noun) {
        double[] values = new double[wanted.size()];
        Arrays.fill(values, Double.NaN);
        for (int k = bindings.starts()[instance]; k < bindings.starts()[instance + 1]; k++) {
            String name = inputNames.name(bindings.columns()[k]);
            if (!wanted.contains(name)) {
                throw names.error(instance, "is given the " + noun + " " + name + ", which its type does not have");
            }
            values[wanted.indexOf(name)] = bindings.values()[k];
        }
        for (int k = 0; k < values.length; k++) {
            if (Double.isNaN(values[k])) {
                throw names.error(instance, "is not given its " + noun + " " + wanted.get(k));
            }
        }
        return values;
    }
}
