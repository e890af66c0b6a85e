package java.lang.reflect;

import brvm.vm.Vm;

/** What can declare type parameters. They are erased, so reflection cannot list them. */
public interface GenericDeclaration extends AnnotatedElement {
    default TypeVariable<?>[] getTypeParameters() {
        throw Vm.unsupported("java.lang.reflect.GenericDeclaration.getTypeParameters");
    }
}
