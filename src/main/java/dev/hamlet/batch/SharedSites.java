package dev.hamlet.batch;

import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Target;
import dev.hamlet.error.HamletException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Surveys each site once for all the threads that work on it, and lets it go when they have moved on. */
final class SharedSites implements AutoCloseable {
    private final Map<JobRow.Site, Shared> open = new HashMap<>();

    record Surveyed(Land land, String hash) {}

    private static final class Shared {
        private int users;
        private @Nullable OpenWorld world;
        private @Nullable Surveyed surveyed;
        private @Nullable HamletException refusal;

        synchronized Surveyed survey(JobRow row) {
            if (refusal != null) {
                throw refusal;
            }
            if (surveyed == null) {
                try {
                    if (world == null) {
                        world = row.hamlet().open(new Target.DryRun(), 1);
                    }
                    Land land = world.survey(row.request(0));
                    surveyed = new Surveyed(land, InputHash.ofLand(world.world(), land.area()));
                } catch (HamletException e) {
                    refusal = e;
                    throw e;
                }
            }
            return surveyed;
        }

        synchronized void close() {
            if (world != null) {
                world.close();
            }
        }
    }

    void use(JobRow row, Consumer<Surveyed> work) {
        Shared shared = enter(row.site());
        try {
            work.accept(shared.survey(row));
        } finally {
            leave(shared);
        }
    }

    private synchronized Shared enter(JobRow.Site site) {
        Shared shared = open.computeIfAbsent(site, key -> new Shared());
        shared.users++;
        closeIdle();
        return shared;
    }

    private synchronized void leave(Shared shared) {
        shared.users--;
    }

    @Override
    public void close() {
        closeIdle();
    }

    private synchronized void closeIdle() {
        open.values().stream().filter(shared -> shared.users == 0).forEach(Shared::close);
        open.values().removeIf(shared -> shared.users == 0);
    }
}
