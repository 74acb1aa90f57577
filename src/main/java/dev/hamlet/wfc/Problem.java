package dev.hamlet.wfc;

import java.util.ArrayList;
import java.util.List;

/** A model laid over a topology, with what is pinned, banned and required. */
public final class Problem {
    final Topology topology;
    final Adjacency rules;
    final int words;
    final long[] allowed;
    final List<Constraint> constraints = new ArrayList<>();

    public Problem(Topology topology, Adjacency rules) {
        this.topology = topology;
        this.rules = rules;
        long[] all = rules.where(pattern -> true).bits;
        words = all.length;
        allowed = new long[Math.multiplyExact(topology.cells(), words)];
        for (int cell = 0; cell < topology.cells(); cell++) {
            System.arraycopy(all, 0, allowed, cell * words, words);
        }
    }

    /** Leaves a cell only these patterns. */
    public void restrict(int cell, PatternSet patterns) {
        for (int word = 0; word < words; word++) {
            allowed[cell * words + word] &= patterns.bits[word];
        }
    }

    public void require(Constraint constraint) {
        constraints.add(constraint);
    }
}
