package threadsheet.bench;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.XComponentContext;

/** The baseline for single cells: a Java add-in whose function has the arguments of UN_PD_MAX and returns a constant. */
public final class ConstantAddIn extends WeakBase implements XSingleComponentFactory, XConstant {
    public static XSingleComponentFactory __getComponentFactory(String implementation) {
        return new ConstantAddIn();
    }

    @Override
    public Object CONSTANT(Object a, Object b, Object c, Object d, Object e, Object f) {
        return 1.0;
    }

    @Override
    public Object createInstanceWithContext(XComponentContext context) {
        return this;
    }

    @Override
    public Object createInstanceWithArgumentsAndContext(Object[] arguments, XComponentContext context) {
        return this;
    }
}
