package threadsheet;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.AnnotationBasedArgumentsProvider;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** A test run for each line of a table whose cells bars separate. Unlike CSV, it gives # and quotes no meaning. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{index}: {0}")
@ArgumentsSource(Tabled.Lines.class)
public @interface Tabled {
    String value();

    final class Lines extends AnnotationBasedArgumentsProvider<Tabled> {
        @Override
        protected Stream<Arguments> provideArguments(
                ParameterDeclarations declared, ExtensionContext context, Tabled table) {
            return table.value()
                    .lines()
                    .map(line -> Arguments.of(
                            Stream.of(line.split("\\|", -1)).map(String::strip).toArray()));
        }
    }
}
