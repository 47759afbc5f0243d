package org.talweg.formula.code;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.talweg.formula.graph.Arithmetic;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.Op;

/** Writes some steps of a {@link Routine} as a hidden class, which is unloaded with its last user. */
final class BytecodeWriter {
    // The local variables of GeneratedCode.run. Its parameter "from" serves as the counter.
    private static final int ARRAYS = 1;
    private static final int CARRIED = 2;
    private static final int COUNTER = 3;
    private static final int END = 4;
    private static final int SUM = 5;

    private static final String OBJECT = Type.getInternalName(Object.class);
    private static final Map<Op, Integer> INSTRUCTIONS = Map.of(
            Op.ADD,
            Opcodes.DADD,
            Op.SUBTRACT,
            Opcodes.DSUB,
            Op.MULTIPLY,
            Opcodes.DMUL,
            Op.DIVIDE,
            Opcodes.DDIV,
            Op.NEGATE,
            Opcodes.DNEG);

    private final List<Node> counter;
    private final BitSet varying;
    private final Map<Node, Integer> carried;
    private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor code;
    private final Map<Node, Integer> nodeLocals = new HashMap<>();
    private final Map<Integer, Integer> arrayLocals = new HashMap<>();
    private int nextLocal = SUM + 2;

    BytecodeWriter(List<Node> counter, BitSet varying, Map<Node, Integer> carried) {
        this.counter = counter;
        this.varying = varying;
        this.carried = carried;
        String part = Type.getInternalName(GeneratedCode.class);
        type.visit(Opcodes.V21, Opcodes.ACC_FINAL, part + "Code", null, OBJECT, new String[] {part});
        writeConstructor();
        code = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[DII)D", null, null);
    }

    GeneratedCode write(List<Routine.Step> steps) {
        code.visitCode();
        code.visitInsn(Opcodes.DCONST_0);
        code.visitVarInsn(Opcodes.DSTORE, SUM);
        steps.forEach(this::fetchArray);
        steps.stream().filter(this::isInvariant).forEach(this::step);
        Label loop = new Label();
        code.visitLabel(loop);
        steps.stream().filter(step -> !isInvariant(step)).forEach(this::step);
        code.visitIincInsn(COUNTER, 1);
        code.visitVarInsn(Opcodes.ILOAD, COUNTER);
        code.visitVarInsn(Opcodes.ILOAD, END);
        code.visitJumpInsn(Opcodes.IF_ICMPLT, loop);
        code.visitVarInsn(Opcodes.DLOAD, SUM);
        code.visitInsn(Opcodes.DRETURN);
        code.visitMaxs(0, 0);
        try {
            Class<?> defined = MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass();
            return (GeneratedCode) defined.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void writeConstructor() {
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitCode();
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
    }

    private boolean isInvariant(Routine.Step step) {
        return step instanceof Routine.Compute compute
                && !varying.get(compute.node().id());
    }

    private void fetchArray(Routine.Step step) {
        int array = switch (step) {
            case Routine.Write write -> write.array();
            case Routine.Compute compute
            when compute.node().op() == Op.LOAD -> compute.node().array();
            default -> -1;
        };
        if (array >= 0 && !arrayLocals.containsKey(array)) {
            code.visitVarInsn(Opcodes.ALOAD, ARRAYS);
            code.visitLdcInsn(array);
            code.visitInsn(Opcodes.AALOAD);
            code.visitVarInsn(Opcodes.ASTORE, nextLocal);
            arrayLocals.put(array, nextLocal++);
        }
    }

    private void step(Routine.Step step) {
        switch (step) {
            case Routine.Compute compute -> compute(compute.node());
            case Routine.Write write -> {
                pushElement(write.array(), write.index());
                if (write.adds()) {
                    code.visitInsn(Opcodes.DUP2);
                    code.visitInsn(Opcodes.DALOAD);
                }
                push(write.value());
                if (write.adds()) {
                    code.visitInsn(Opcodes.DADD);
                }
                code.visitInsn(Opcodes.DASTORE);
            }
            case Routine.Sum sum -> {
                code.visitVarInsn(Opcodes.DLOAD, SUM);
                push(sum.value());
                code.visitInsn(Opcodes.DADD);
                code.visitVarInsn(Opcodes.DSTORE, SUM);
            }
        }
    }

    private void compute(Node node) {
        if (node.op() == Op.LOAD) {
            pushElement(node.array(), node.operand(0));
            code.visitInsn(Opcodes.DALOAD);
        } else {
            node.operands().forEach(this::push);
            operate(node.op());
        }
        code.visitVarInsn(Opcodes.DSTORE, nextLocal);
        nodeLocals.put(node, nextLocal);
        nextLocal += 2;
        if (carried.containsKey(node)) {
            pushSlot(node);
            push(node);
            code.visitInsn(Opcodes.DASTORE);
        }
    }

    private void operate(Op op) {
        if (INSTRUCTIONS.containsKey(op)) {
            code.visitInsn(INSTRUCTIONS.get(op));
        } else {
            Method method = Arithmetic.method(op);
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    Type.getInternalName(method.getDeclaringClass()),
                    method.getName(),
                    Type.getMethodDescriptor(method),
                    false);
        }
    }

    private void push(Node node) {
        if (node.isConstant()) {
            code.visitLdcInsn(node.value());
        } else if (counter.contains(node)) {
            code.visitVarInsn(Opcodes.ILOAD, COUNTER);
            code.visitInsn(Opcodes.I2D);
        } else if (nodeLocals.containsKey(node)) {
            code.visitVarInsn(Opcodes.DLOAD, nodeLocals.get(node));
        } else {
            pushSlot(node);
            code.visitInsn(Opcodes.DALOAD);
        }
    }

    private void pushSlot(Node node) {
        code.visitVarInsn(Opcodes.ALOAD, CARRIED);
        code.visitLdcInsn(carried.get(node));
    }

    /** Pushes an array and an index. One that steps evenly is found in integers, so the JIT can drop range checks. */
    private void pushElement(int array, Node index) {
        code.visitVarInsn(Opcodes.ALOAD, arrayLocals.get(array));
        Optional<Stride> even = Stride.of(index, counter);
        if (even.isEmpty()) {
            push(index);
            code.visitInsn(Opcodes.D2I);
            return;
        }
        code.visitLdcInsn((int) even.get().offset());
        if (even.get().step() != 0) {
            code.visitVarInsn(Opcodes.ILOAD, COUNTER);
            code.visitLdcInsn((int) even.get().step());
            code.visitInsn(Opcodes.IMUL);
            code.visitInsn(Opcodes.IADD);
        }
    }
}
