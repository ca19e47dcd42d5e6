package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nested classes of one generated class. Stages whose code is the same share one. */
public final class NestedClasses {
    private final String outerName;
    private final Map<StageCode, String> stages = new LinkedHashMap<>();
    private final Map<StageCode, String> engines = new LinkedHashMap<>();
    private boolean oneDesign;

    public NestedClasses(String outerName) {
        this.outerName = outerName;
    }

    /** Returns the name of its class. */
    String add(StageCode stage) {
        return stages.computeIfAbsent(stage.withArguments(""), this::newName);
    }

    /** Adds the one class that other pieces know as {@code $Knobs}. */
    public void addKnobs(StageCode knobs) {
        stages.put(knobs, "$Knobs");
    }

    /** Takes one for each design, and returns the expressions that make them. */
    public List<String> addEngines(List<StageCode> all) {
        oneDesign = all.size() == 1;
        List<StageCode> distinct =
                all.stream().map(engine -> engine.withArguments("")).distinct().toList();
        distinct.forEach(engine -> engines.put(engine, distinct.size() == 1 ? "$Engine" : newName(engine)));
        return all.stream()
                .map(engine -> "new " + nameOf(engine) + "(" + engine.arguments() + ")")
                .toList();
    }

    public String nameOf(StageCode engine) {
        return Objects.requireNonNull(engines.get(engine.withArguments("")));
    }

    /** Sets the rows {@code classes}: the engines first, and each stage before those that it is made of. */
    public Template into(Template template) {
        List<Map.Entry<StageCode, String>> all = new ArrayList<>(stages.entrySet());
        Collections.reverse(all);
        all.addAll(0, engines.entrySet());
        return template.with("isAbstract", engines.size() > 1).withRows("classes", 0, all.size(), (row, k) -> {
            StageCode code = all.get(k).getKey();
            boolean isEngine = k < engines.size();
            row.with("Type", all.get(k).getValue())
                    .with("extendsEngine", isEngine && engines.size() > 1)
                    .with("summary", code.summary())
                    .with("ownConstants", isEngine && oneDesign ? "" : code.constants())
                    .with("code", code.members().replace("$This", all.get(k).getValue()));
        });
    }

    /** All their code, in no layout. */
    public String text() {
        return Stream.concat(engines.keySet().stream(), stages.keySet().stream())
                .map(code -> code.constants() + code.members())
                .collect(Collectors.joining());
    }

    /** Java forbids a nested class the name of a class around it. */
    private String newName(StageCode code) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> code.kind() + (number == 1 ? "" : number))
                .filter(name -> !name.equals(outerName) && !stages.containsValue(name) && !engines.containsValue(name))
                .findFirst()
                .orElseThrow();
    }
}
