package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nested classes of one generated class. Stages whose code is the same share one. */
public final class NestedClasses {
    private final String outerName;
    private final boolean hasLanes;
    private final Map<StageCode, String> stages = new LinkedHashMap<>();
    private final Map<StageCode, String> engines = new LinkedHashMap<>();
    private final Set<String> inPaths = new HashSet<>();
    private boolean oneDesign;

    public NestedClasses(String outerName, boolean hasLanes) {
        this.outerName = outerName;
        this.hasLanes = hasLanes;
    }

    /** Whether each of them also runs several channels at once, one in each lane of a vector. */
    public boolean hasLanes() {
        return hasLanes;
    }

    /** Returns the name of its class. */
    public String add(StageCode stage) {
        return stages.computeIfAbsent(stage.withArguments(""), this::newName);
    }

    /** Returns the expression that makes one as a stage of a path. */
    public String addToPath(StageCode stage) {
        String name = add(stage);
        inPaths.add(name);
        return "new " + name + "(" + stage.arguments() + ")";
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
        return template.with("hasLanes", hasLanes)
                .with("isAbstract", engines.size() > 1)
                .withRows("classes", 0, all.size(), (row, k) -> {
                    StageCode code = all.get(k).getKey();
                    boolean isEngine = k < engines.size();
                    row.with("Type", all.get(k).getValue())
                            .with("extendsEngine", isEngine && engines.size() > 1)
                            .with("extendsStage", inPaths.contains(all.get(k).getValue()))
                            .with("summary", code.summary())
                            .with("ownConstants", isEngine && oneDesign ? "" : code.constants())
                            .with(
                                    "code",
                                    code.members().replace("$This", all.get(k).getValue()));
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
