package dev.hamlet.metrics;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a settlement's signs, books and name tags say, in every version's way of storing text. */
record WrittenTexts(int signWords, int books, int bookWords, int names, int stockedContainers) {

    static WrittenTexts of(Settlement settlement) {
        List<Compound> blocks = settlement.blockEntities();
        List<Compound> holders =
                Stream.concat(blocks.stream(), settlement.entities().stream()).toList();
        List<Tag> books = holders.stream().flatMap(StoredText::books).toList();
        Set<String> names = holders.stream()
                .map(holder -> StoredText.of(holder.get("CustomName")).strip())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        return new WrittenTexts(
                blocks.stream().mapToInt(WrittenTexts::wordsOnSign).sum(),
                books.size(),
                books.stream().mapToInt(WrittenTexts::wordsInBook).sum(),
                names.size(),
                (int) blocks.stream().filter(WrittenTexts::isStocked).count());
    }

    private static boolean isStocked(Compound block) {
        return block.has("LootTable") || !block.get("Items").asList().isEmpty();
    }

    private static int wordsOnSign(Compound block) {
        return words(StoredText.front(block)) + words(StoredText.back(block));
    }

    private static int wordsInBook(Tag book) {
        return words(StoredText.pages(book));
    }

    private static int words(List<Tag> texts) {
        return (int) texts.stream()
                .flatMap(text -> TextFiles.words(StoredText.of(text)).stream())
                .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
                .count();
    }
}
