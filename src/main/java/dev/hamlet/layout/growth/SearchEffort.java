package dev.hamlet.layout.growth;

/** How hard a plot is looked for: near the roads; then further, over bridges and up stairs; then on rougher ground. */
enum SearchEffort {
    NEAR(260, 3, 4),
    FAR(900, 3, 5),
    ROUGH(2500, 5, 7);

    final int roadBudget;
    final int deepestCut;
    final int highestFill;

    SearchEffort(int roadBudget, int deepestCut, int highestFill) {
        this.roadBudget = roadBudget;
        this.deepestCut = deepestCut;
        this.highestFill = highestFill;
    }
}
