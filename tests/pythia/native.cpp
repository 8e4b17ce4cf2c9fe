// native CARD EVENTS: PYTHIA with its own reader of Les Houches files. Prints a row for each event.
#include <Pythia8/Pythia.h>

int main(int argc, char **argv)
{
    std::cout.rdbuf(nullptr);
    Pythia8::Pythia pythia(PYTHIA_XMLDOC, false);
    if (argc != 3 || !pythia.readFile(argv[1]) ||
        !pythia.readString(std::string("Beams:LHEF = ") + argv[2]) || !pythia.init())
        return 2;
    for (int number = 0;; number++) {
        const bool ok = pythia.next();
        if (pythia.info.atEndOfFile())
            return 0;
        int stable = 0;
        double pt = 0;
        for (int i = 0; i < pythia.event.size(); i++)
            if (pythia.event[i].isFinal()) {
                stable++;
                pt += pythia.event[i].pT();
            }
        std::printf("%d %s %d %.9g\n", number, ok ? "sound" : "failed", stable, pt);
    }
}
