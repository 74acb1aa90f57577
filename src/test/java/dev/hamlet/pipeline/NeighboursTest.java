package dev.hamlet.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.growth.Offer;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    private static SettlementType type(String name) {
        return SettlementTypes.find(name, Catalogue.builtIn()).orElseThrow();
    }

    @Test
    void aTypeThatMeetsANeedIsWorthMoreThanASecondOfTheSame() {
        Neighbours region = new Neighbours();
        Offer town = new Offer(type("town"), 0.7, "");
        Offer village = new Offer(type("village"), 0.5, "");
        assertThat(region.worth(town)).isGreaterThan(region.worth(village));
        region.add("Burgh", new Point(0, 0), town.type());
        assertThat(region.worth(village)).isGreaterThan(village.merit()).isGreaterThan(region.worth(town));
    }

    @Test
    void eachNeedIsMetByTheNearestPlaceThatGivesIt() {
        Neighbours region = new Neighbours();
        region.add("Burgh", new Point(0, 0), type("town"));
        region.add("Far", new Point(900, 0), type("village"));
        region.add("Near", new Point(200, 0), type("village"));
        assertThat(region.supplies())
                .containsExactlyInAnyOrder(
                        new LinkedVillages.Supply("Near", "Burgh", "grain"),
                        new LinkedVillages.Supply("Burgh", "Far", "wares"),
                        new LinkedVillages.Supply("Burgh", "Near", "wares"));
    }
}
