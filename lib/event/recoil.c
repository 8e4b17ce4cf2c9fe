#include "event/recoil.h"

#include "physics/equations.h"

Recoil sat_jet_directions(const HardEvent *hard, double qx, double qy)
{
    const double z = hard->z;
    return (Recoil){.quark = {z * qx + hard->px, z * qy + hard->py, 0, 0},
                    .antiquark = {(1 - z) * qx - hard->px, (1 - z) * qy - hard->py, 0, 0}};
}

static double transverse_mass2(SatMomentum p, double mass)
{
    return p.x * p.x + p.y * p.y + mass * mass;
}

bool sat_recoil(const Frame *frame, const HardEvent *hard, const SatLink *links, int link_count,
                Recoil *recoil)
{
    const SatMomentum first = links[0].k, last = links[link_count - 1].k;
    const double plus = frame->total_plus - (first.plus - last.plus);
    const double minus = frame->total_minus - (first.minus - last.minus);
    *recoil = sat_jet_directions(hard, last.x, last.y);
    recoil->remnant = (SatMomentum){-first.x, -first.y, 0, 0};
    const double quark2 =
        transverse_mass2(recoil->quark, quark_mass(frame->collision, hard->flavour));
    const double antiquark2 =
        transverse_mass2(recoil->antiquark, quark_mass(frame->collision, hard->flavour));
    const double pair2 = quark2 / hard->z + antiquark2 / (1 - hard->z);
    const double remnant2 = transverse_mass2(recoil->remnant, REMNANT_QUARK_MASS + DIQUARK_MASS);
    const double s = 2 * plus * minus;
    if (!(plus > 0 && s > square(sqrt(pair2) + sqrt(remnant2))))
        return false;
    const double root = sqrt(fmax(square(s - pair2 - remnant2) - 4 * pair2 * remnant2, 0));
    const double pair_minus = minus * (s + pair2 - remnant2 + root) / (2 * s);
    recoil->quark.minus = hard->z * pair_minus;
    recoil->antiquark.minus = (1 - hard->z) * pair_minus;
    recoil->remnant.plus = plus * (s + remnant2 - pair2 + root) / (2 * s);
    recoil->quark.plus = quark2 / (2 * recoil->quark.minus);
    recoil->antiquark.plus = antiquark2 / (2 * recoil->antiquark.minus);
    recoil->remnant.minus = remnant2 / (2 * recoil->remnant.plus);
    return true;
}
