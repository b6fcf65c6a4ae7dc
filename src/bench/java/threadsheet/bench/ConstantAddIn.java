package threadsheet.bench;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;

/**
 * What Calc itself spends on a call: a Java add-in whose function has the arguments of UN_PD_MAX and returns a constant,
 * or for a range a constant column.
 */
public final class ConstantAddIn extends WeakBase implements XSingleComponentFactory, XConstant {
    private Object[][] column = {};

    public static XSingleComponentFactory __getComponentFactory(String implementation) {
        return new ConstantAddIn();
    }

    @Override
    public Object CONSTANT(Object a, Object b, Object c, Object d, Object e, Object f) {
        if (!(a instanceof Object[][] rows)) {
            return 1.0;
        }
        if (column.length != rows.length) {
            column = new Object[rows.length][];
            Arrays.fill(column, new Object[] {1.0});
        }
        return column;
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
