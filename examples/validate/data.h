// The measured points. README.md says where the files come from.
#ifndef VALIDATE_DATA_H
#define VALIDATE_DATA_H

#include "panel.h"

// Table `number` of a file of Rivet's reference data.
std::vector<Point> yoda_table(const std::string &path, int number);

struct DijetTable {
    Range q2;
    std::vector<Point> points;
};

std::vector<DijetTable> dijet_tables(const std::string &path);

#endif
