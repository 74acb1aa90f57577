package dev.hamlet.building.shape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import java.util.ArrayList;
import java.util.List;

/** Shapes the buildings that make the skyline. */
final class LandmarkMassing {
    private LandmarkMassing() {}

    /** A tower over the door, a nave behind it, and transepts if the plot is wide. */
    static Massing nave(MassingRequest request) {
        Area room = request.behindSetback();
        boolean flat = request.form().isFlatRoofed();
        boolean large = room.depth() >= 13;
        int half = Math.min(large ? (room.width() >= 15 ? 5 : 4) : 3, Math.min(-room.minX(), room.maxX()));
        Area tower = new Area(-2, room.minZ(), 2, room.minZ() + 4);
        Area walls = new Area(-half, large ? tower.maxZ() : room.minZ() + 2, half, room.maxZ());
        Roof roof = Roof.of(flat ? Form.RoofShape.FLAT : Form.RoofShape.GABLE, Form.Pitch.NORMAL, Side.SOUTH);
        int eave = large ? 6 : 4;
        int storeys = large ? (request.form().storeys() > 2 ? 6 : 5) : 3;
        List<Volume> volumes = new ArrayList<>(List.of(
                Volume.plain(Volume.Part.MAIN, walls, 1, eave, roof),
                Volume.plain(Volume.Part.TOWER, tower, storeys, Volume.eaveOf(storeys), cap(request))));
        for (Side out : List.of(Side.WEST, Side.EAST)) {
            Area edge = new Area(-half, walls.maxZ() - 6, half, walls.maxZ() - 2).edge(out);
            int free = Math.min(3, room.stepsTo(out, edge.min()));
            if (large && free >= 2) {
                Area transept = edge.grown(out, free);
                Area roofed = flat ? transept : transept.grown(out.opposite(), 2 * half);
                volumes.add(Volume.joined(
                        Volume.Part.WING, transept, 1, flat ? 4 : eave, roof.forWing(out.opposite()), roofed));
            }
        }
        return new Massing(volumes);
    }

    /** A tall body rising from a wider ground floor, set back so that the sails clear it. */
    static Massing mill(MassingRequest request, Rng rng) {
        int front =
                Math.min(request.behindSetback().minZ() + 1, request.envelope().maxZ() - 6);
        Area base = new Area(-3, front, 3, front + 6);
        int storeys = request.envelope().width() > 9 ? rng.between(4, 5) : 3;
        Form.RoofShape skirt = request.form().isFlatRoofed() ? Form.RoofShape.FLAT : Form.RoofShape.HIP;
        Roof cap = new Roof(Roof.Type.PITCHED, Side.SOUTH, Roof.STEEP, 1);
        return new Massing(List.of(
                Volume.plain(Volume.Part.MAIN, base, 1, 3, Roof.of(skirt, Form.Pitch.NORMAL, Side.SOUTH)),
                Volume.plain(Volume.Part.TOWER, base.grown(-1), storeys, Volume.eaveOf(storeys), cap)));
    }

    /** A shaft with a lookout that overhangs it all round. */
    static Massing tower(MassingRequest request, Rng rng) {
        int front = Math.min(request.behindSetback().minZ(), request.envelope().maxZ() - 6);
        Area lookout = new Area(-3, front, 3, front + 6);
        int storeys = rng.between(4, 5);
        int eave = Volume.eaveOf(storeys);
        Area shaft = lookout.grown(-1);
        return new Massing(List.of(
                new Volume(Volume.Part.TOWER, lookout, shaft, storeys - 1, storeys, eave, cap(request), lookout)));
    }

    private static Roof cap(MassingRequest request) {
        return new Roof(request.form().isFlatRoofed() ? Roof.Type.FLAT : Roof.Type.PITCHED, Side.SOUTH, Roof.NORMAL, 0);
    }
}
