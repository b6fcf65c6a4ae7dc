package threadsheet.bench;

import com.sun.star.uno.XInterface;

/** The UNO interface of {@link ConstantAddIn}. */
public interface XConstant extends XInterface {
    Object CONSTANT(Object a, Object b, Object c, Object d, Object e, Object f);
}
