package org.veraplan.io.lab.fhir;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.veraplan.io.lab.DrawText;
import org.veraplan.io.lab.LabFile;
import org.veraplan.io.lab.Moment;
import org.veraplan.io.lab.Note;
import org.veraplan.io.lab.Result;
import org.veraplan.io.lab.Status;
import org.veraplan.io.lab.Subject;
import org.veraplan.io.lab.TestCatalog;
import org.veraplan.io.lab.TestName;
import org.veraplan.io.lab.Words;
import org.veraplan.patient.Measure;
import org.veraplan.text.Message;

/** Takes results from observations and their components, and phlebotomies from procedures. */
public final class FhirReader {
    private static final Pattern START =
            Pattern.compile("\\A(?:\\s*+//[^\\r\\n]*+){0,50}\\s*+(?:\\{|\\[\\s*+[\\[{\\]])");

    private final LabFile file;
    private final Resources resources;
    private final Subjects subjects;
    private final Map<Resource, List<Quantity>> measuredVolumes = new HashMap<>();

    private FhirReader(String text, LabFile file) {
        this.file = file;
        resources = new Resources(text, file);
        subjects = new Subjects(resources, file);
    }

    public static boolean looksLike(String text) {
        return START.matcher(text).lookingAt();
    }

    public static void read(String text, LabFile file) {
        FhirReader reader = new FhirReader(text, file);
        reader.resources.all().stream()
                .filter(resource -> resource.is("Observation"))
                .forEach(reader::readObservation);
        reader.resources.all().stream()
                .filter(resource -> resource.is("Procedure"))
                .forEach(reader::readProcedure);
    }

    private void readObservation(Resource observation) {
        List<Resource> lineage = resources.lineage(observation);
        Subject subject = subjects.of(lineage);
        file.meet(subject);
        Quantity quantity = Quantity.valueOf(observation::get);
        Optional<Resource> procedure = Stream.concat(
                        Resource.items(observation.get("partOf"))
                                .flatMap(part -> resources.resolve(observation, part).stream()),
                        Stream.ofNullable(observation.container()))
                .filter(whole -> whole.is("Procedure"))
                .findFirst();
        if (procedure.isPresent() && quantity.isVolume()) {
            if (status(lineage) != Status.WITHDRAWN
                    && !DrawText.isOtherVolume(String.join(" ", Resource.labels(observation.get("code"))))) {
                measuredVolumes
                        .computeIfAbsent(procedure.get(), key -> new ArrayList<>())
                        .add(quantity);
            }
            return;
        }
        if (!quantity.value().isEmpty()
                || (observation.get("hasMember").isEmpty()
                        && observation.get("component").isEmpty())) {
            readValue(lineage, subject, observation.get("code"), quantity);
        }
        Resource.items(observation.get("component"))
                .forEach(part -> readValue(lineage, subject, part.path("code"), Quantity.valueOf(part::path)));
    }

    private void readValue(List<Resource> lineage, Subject subject, JsonNode code, Quantity quantity) {
        List<String> labels = Resource.labels(code);
        TestName test = file.catalog().identify(labels).orElse(null);
        if (test == null) {
            return;
        }
        Resource observation = lineage.get(0);
        Measure measure = test.measure();
        Optional<Moment> taken = taken(lineage, subject);
        Message fault = isOtherSpecimen(lineage, labels.stream().anyMatch(TestCatalog::isCode))
                ? Message.of("lab.cause.specimen")
                : !observation.get("modifierExtension").isEmpty()
                        ? Message.of("lab.cause.modifier")
                        : quantity.isInDoubt(measure)
                                ? Message.of("lab.cause.twoUnits", quantity.code(), quantity.unitText())
                                : null;
        if (fault != null || taken.isEmpty()) {
            file.leaveOut(
                    subject,
                    observation.place(),
                    measure,
                    quantity.value(),
                    fault != null ? fault : Message.of("lab.cause.noDate"));
            return;
        }
        String unit = quantity.unit(measure);
        boolean absent = observation.get("dataAbsentReason").isObject()
                && observation.get("component").isEmpty();
        file.add(new Result(
                subject,
                measure,
                taken.get(),
                absent ? "" : quantity.value(),
                unit.isEmpty() ? test.unit() : unit,
                status(lineage),
                version(observation),
                observation.place()));
    }

    private Stream<Resource> specimens(Resource resource) {
        return Resource.items(resource.get("specimen"))
                .flatMap(reference -> resources.resolve(resource, reference).stream());
    }

    /** A report with several specimens does not say which one a result is from. */
    private boolean isOtherSpecimen(List<Resource> lineage, boolean coded) {
        for (Resource resource : coded ? lineage.subList(0, 1) : lineage) {
            List<String> labels = new ArrayList<>(Resource.labels(resource.get("code")));
            List<JsonNode> references =
                    Resource.items(resource.get("specimen")).limit(2).toList();
            if (references.size() == 1) {
                labels.add(Resource.text(references.get(0).path("display")));
                specimens(resource).forEach(specimen -> labels.addAll(Resource.labels(specimen.get("type"))));
            }
            if (labels.stream().anyMatch(TestName::isOtherSpecimen)) {
                return true;
            }
        }
        return false;
    }

    private Optional<Moment> taken(List<Resource> lineage, Subject subject) {
        boolean stated = false;
        for (Resource resource : lineage) {
            Stream<JsonNode> collected = resource.get("specimen").isArray()
                            && resource.get("specimen").size() > 1
                    ? Stream.empty()
                    : specimens(resource)
                            .flatMap(specimen -> Stream.of(
                                    specimen.at("/collection/collectedDateTime"),
                                    specimen.at("/collection/collectedPeriod/start")));
            List<String> times = Stream.concat(
                            collected,
                            Stream.of(
                                            "/effectiveDateTime",
                                            "/effectiveInstant",
                                            "/effectivePeriod/start",
                                            "/effectivePeriod/end",
                                            "/effectiveTiming/event/0")
                                    .map(resource::at))
                    .map(Resource::text)
                    .filter(text -> !text.isEmpty())
                    .toList();
            Optional<Moment> moment = times.stream()
                    .flatMap(text -> Moment.ofStamp(text).stream())
                    .findFirst();
            if (moment.isPresent()) {
                return moment;
            }
            stated |= !times.isEmpty();
        }
        Optional<Moment> issued = stated
                ? Optional.empty()
                : lineage.stream()
                        .flatMap(resource -> Moment.ofStamp(Resource.text(resource.get("issued"))).stream())
                        .findFirst();
        issued.ifPresent(moment -> file.warn(subject, Message.of("lab.date.notCollected", moment.date())));
        return issued;
    }

    /** Its own, unless every report that it is part of has been withdrawn. */
    private static Status status(List<Resource> lineage) {
        List<Status> above = lineage.stream()
                .skip(1)
                .filter(resource -> resource.is("DiagnosticReport"))
                .map(report -> statusOf(report).orElse(Status.FINAL))
                .toList();
        if (!above.isEmpty() && above.stream().allMatch(status -> status == Status.WITHDRAWN)) {
            return Status.WITHDRAWN;
        }
        return lineage.stream()
                .flatMap(resource -> statusOf(resource).stream())
                .findFirst()
                .orElse(Status.FINAL);
    }

    private static Optional<Status> statusOf(Resource resource) {
        return Status.ofWord(Resource.text(resource.get("status")));
    }

    private static Result.@Nullable Version version(Resource resource) {
        if (resource.id().isEmpty() || resource.container() != null) {
            return null;
        }
        LocalDateTime issued = Stream.of("/meta/lastUpdated", "/issued")
                .flatMap(field -> Moment.ofStamp(Resource.text(resource.at(field))).stream())
                .map(Moment::start)
                .findFirst()
                .orElse(LocalDateTime.MIN);
        return new Result.Version(resource.id(), issued);
    }

    private void readProcedure(Resource procedure) {
        Subject subject = subjects.of(List.of(procedure));
        file.meet(subject);
        List<String> labels = Resource.labels(procedure.get("code"));
        List<String> names = labels.stream().map(DrawText::withoutVolume).toList();
        if (file.catalog()
                .identify(names)
                .filter(test -> test.measure() == Measure.DRAW_VOLUME)
                .isEmpty()) {
            return;
        }
        Optional<String> volume = volume(procedure, labels);
        String state = Resource.text(procedure.get("status"));
        boolean done = !procedure.get("notDone").asBoolean()
                && (List.of("completed", "").contains(state)
                        || (volume.isPresent()
                                && List.of("stopped", "in-progress", "unknown").contains(state)));
        // In English, taking a sample is a phlebotomy too.
        boolean therapeutic = volume.isPresent()
                || labels.stream()
                        .anyMatch(label -> TestCatalog.isCode(label)
                                || Words.fold(label).matches(".*(therap|aderl|se[ck]tion).*"));
        Optional<Moment> taken = Stream.of(
                        "/performedDateTime",
                        "/performedPeriod/start",
                        "/performedPeriod/end",
                        "/performedString",
                        "/occurrenceDateTime",
                        "/occurrencePeriod/start")
                .flatMap(field -> Moment.ofStamp(Resource.text(procedure.at(field))).stream())
                .findFirst();
        if (taken.isEmpty() || !therapeutic) {
            Message cause = !done
                    ? Message.of("lab.cause.notDone")
                    : therapeutic ? Message.of("lab.cause.noDate") : Message.of("lab.cause.maybeSample");
            file.note(
                    subject,
                    Note.at(
                            Note.Kind.LEFT_OUT,
                            procedure.place(),
                            Message.of("lab.leftOut", Message.of("lab.result.someDraw"), cause)));
            return;
        }
        file.add(new Result(
                subject,
                Measure.DRAW_VOLUME,
                taken.get(),
                volume.orElse(Result.DONE),
                "",
                done ? Status.FINAL : Status.WITHDRAWN,
                version(procedure),
                procedure.place()));
    }

    /** A procedure has no field for it: it stands in an observation, an extension or a note. */
    private Optional<String> volume(Resource procedure, List<String> labels) {
        Stream<Quantity> extensions = Resource.items(procedure.get("extension"))
                .filter(extension -> !DrawText.isOtherVolume(Resource.text(extension.path("url"))))
                .map(extension -> Quantity.valueOf(extension::path));
        List<String> measured = Stream.concat(measuredVolumes.getOrDefault(procedure, List.of()).stream(), extensions)
                .filter(Quantity::isVolume)
                .map(quantity -> quantity.value() + " " + quantity.unit(Measure.DRAW_VOLUME))
                .distinct()
                .toList();
        if (!measured.isEmpty()) {
            return measured.size() == 1 ? Optional.of(measured.get(0)) : Optional.empty();
        }
        Stream<String> notes = Resource.items(procedure.get("note")).map(note -> Resource.text(note.path("text")));
        return DrawText.volumeIn(Stream.of(notes, Resource.labels(procedure.get("outcome")).stream(), labels.stream())
                .flatMap(texts -> texts)
                .collect(Collectors.joining("; ")));
    }
}
