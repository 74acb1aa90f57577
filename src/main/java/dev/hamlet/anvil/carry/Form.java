package dev.hamlet.anvil.carry;

import java.util.Optional;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.IntBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;

/** The shapes that a {@link Field}'s value has had. Each is read in any of them, and written in that of one version. */
enum Form {
    /** Alike in all versions, and not worth keeping when zero. */
    COPY,
    /** Carried only between versions that store it alike. */
    SAME,
    /** Could hold a command. */
    NEVER,
    NUMBER,
    WORDS,
    TEXT,
    NAME,
    LORE,
    LINES,
    TITLE,
    PAGES,
    DRAFT_PAGES,
    ITEM,
    ITEMS,
    SLOTS,
    CONTAINER,
    SHERDS,
    ENCHANTMENTS,
    MARK,
    MODEL,
    TRIM,
    POTION,
    MAP,
    CUSTOM,
    PROFILE,
    PATTERNS,
    DYE,
    BASE_COLOUR,
    PAINTING,
    POWER,
    MOB;

    /** Nothing if there is nothing to keep, or if the passage has been told of the loss. */
    Optional<BinaryTag> convert(BinaryTag value, Passage way) {
        Optional<BinaryTag> whole = Optional.of(value);
        return switch (this) {
            case COPY -> whole.filter(tag -> !Tags.isBlank(tag));
            case SAME -> whole.filter(tag -> !tag.equals(Tags.of("")));
            case NEVER -> whole.filter(tag -> !Tags.isBlank(Tags.compound(tag).remove("id")));
            case NUMBER -> whole.map(Tags::number).filter(n -> n != 0).map(IntBinaryTag::intBinaryTag);
            case WORDS -> whole.filter(StringBinaryTag.class::isInstance);
            case TEXT -> Optional.of(Texts.one(value, way));
            case NAME -> Texts.name(value, way);
            case LORE -> Texts.lore(value, way);
            case LINES -> Texts.lines(value, way);
            case TITLE -> Optional.of(Texts.title(value, way));
            case PAGES -> Optional.of(Texts.pages(value, way));
            case DRAFT_PAGES -> Optional.of(Texts.draftPages(value, way));
            case ITEM -> Items.one(value, way).map(BinaryTag.class::cast);
            case ITEMS -> Items.loose(value, way);
            case SLOTS -> Items.inSlots(value, false, way);
            case CONTAINER -> Items.inSlots(value, way.hasComponents(), way);
            case SHERDS -> Ornaments.sherds(value, way);
            case ENCHANTMENTS -> ItemTraits.enchantments(value, way);
            case MARK -> ItemTraits.mark(value, way);
            case MODEL -> ItemTraits.model(value, way);
            case TRIM -> Ornaments.trim(value, way);
            case POTION -> ItemTraits.potion(value, way);
            case MAP -> ItemTraits.map(value, way);
            case CUSTOM -> ItemTraits.custom(value, way);
            case PROFILE -> Profiles.convert(value, way);
            case PATTERNS -> Ornaments.patterns(value, way);
            case DYE -> whole.filter(tag -> !Tags.text(tag).matches("black|"));
            case BASE_COLOUR -> Optional.of(Ornaments.dye(value, way));
            case PAINTING -> Ornaments.painting(value, way);
            case POWER -> Workings.beaconPower(value, way);
            case MOB -> Workings.spawnedMob(value, way);
        };
    }
}
