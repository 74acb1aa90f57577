package dev.hamlet.anvil;

import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A chunk of the {@code poi} folder: the game's index of beds, bells and job sites, and of who has claimed them. */
public final class PoiChunk {
    private static final String SECTIONS = "Sections";
    private static final String RECORDS = "Records";
    private static final String FREE_TICKETS = "free_tickets";

    /** A site, and how many more villagers can claim it. */
    public record Entry(Pos pos, String type, int freeTickets) {}

    private final Compound root;
    private final Compound sections;

    public PoiChunk(Compound root) {
        this.root = root;
        this.sections = root.get(SECTIONS).asCompound();
    }

    public static PoiChunk empty(int dataVersion) {
        return new PoiChunk(new Compound().put("DataVersion", Tag.ofInt(dataVersion)));
    }

    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (String key : sections.names()) {
            for (Tag record : sections.get(key).get(RECORDS).asList()) {
                String type = record.get("type").asText().replace("minecraft:", "");
                positionOf(record.asCompound())
                        .ifPresent(pos -> entries.add(
                                new Entry(pos, type, record.get(FREE_TICKETS).asInt())));
            }
        }
        return entries;
    }

    /** Drops the records of replaced blocks, and has the game look through their sections again. It builds absent ones by itself. */
    public void invalidate(Set<Integer> changedSections, Predicate<Pos> replaced) {
        changedSections.stream()
                .filter(y -> sections.has(String.valueOf(y)))
                .forEach(y -> edit(y, replaced, List.of()));
    }

    /** In place of any record that is there. When the game looks through a section again, it keeps the tickets. */
    public void put(Entry entry) {
        Pos pos = entry.pos();
        Compound record = new Compound()
                .put("pos", Tag.of(new int[] {pos.x(), pos.y(), pos.z()}))
                .put("type", Tag.of(entry.type().contains(":") ? entry.type() : "minecraft:" + entry.type()))
                .put(FREE_TICKETS, Tag.ofInt(entry.freeTickets()));
        edit(pos.y() >> 4, pos::equals, List.of(record.toTag()));
    }

    private void edit(int sectionY, Predicate<Pos> removed, List<Tag> added) {
        String key = String.valueOf(sectionY);
        Compound section = sections.get(key).asCompound().put("Valid", Tag.ofByte(0));
        ChunkDraft.editList(
                section, RECORDS, record -> positionOf(record).filter(removed).isPresent(), added);
        sections.put(key, section.toTag());
    }

    private static Optional<Pos> positionOf(Compound record) {
        int[] xyz = record.get("pos").asInts();
        return xyz.length == 3 ? Optional.of(new Pos(xyz[0], xyz[1], xyz[2])) : Optional.empty();
    }

    /** Nothing if the chunk stays as it is. */
    public Optional<Compound> edited() {
        return sections.names().isEmpty() || sections.toTag().equals(root.get(SECTIONS))
                ? Optional.empty()
                : Optional.of(root.copy().put(SECTIONS, sections.toTag()));
    }
}
