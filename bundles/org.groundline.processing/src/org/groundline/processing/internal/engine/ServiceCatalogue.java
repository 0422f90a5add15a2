package org.groundline.processing.internal.engine;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.groundline.processing.Catalogue;
import org.groundline.processing.internal.Lazy;
import org.groundline.processing.io.RecordReader;
import org.groundline.processing.io.RecordWriter;
import org.groundline.processing.step.BuiltInRecipe;
import org.groundline.processing.step.Step;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The catalogue, filled by declarative services as plug-ins come and go, or once from the class path. */
@Component(service = Catalogue.class)
public final class ServiceCatalogue implements Catalogue {
    private static final Supplier<Catalogue> ON_CLASS_PATH = Lazy.of(ServiceCatalogue::load);

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    private final List<Step> steps = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    private final List<BuiltInRecipe> recipes = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    private final List<RecordReader> readers = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    private final List<RecordWriter> writers = new CopyOnWriteArrayList<>();

    public static Catalogue onClassPath() {
        return ON_CLASS_PATH.get();
    }

    private static Catalogue load() {
        var catalogue = new ServiceCatalogue();
        ClassLoader loader = ServiceCatalogue.class.getClassLoader();
        ServiceLoader.load(Step.class, loader).forEach(catalogue.steps::add);
        ServiceLoader.load(BuiltInRecipe.class, loader).forEach(catalogue.recipes::add);
        ServiceLoader.load(RecordReader.class, loader).forEach(catalogue.readers::add);
        ServiceLoader.load(RecordWriter.class, loader).forEach(catalogue.writers::add);
        return catalogue;
    }

    @Override
    public List<Step> steps() {
        return sorted(steps, Step::name);
    }

    @Override
    public List<BuiltInRecipe> recipes() {
        return sorted(recipes, BuiltInRecipe::name);
    }

    @Override
    public List<RecordReader> readers() {
        return sorted(readers, RecordReader::name);
    }

    @Override
    public List<RecordWriter> writers() {
        return sorted(writers, RecordWriter::name);
    }

    private static <T> List<T> sorted(List<T> services, Function<T, String> name) {
        return services.stream().sorted(Comparator.comparing(name)).toList();
    }
}
