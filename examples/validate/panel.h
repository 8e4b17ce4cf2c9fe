// One histogram, with the data that it is compared with.
#ifndef VALIDATE_PANEL_H
#define VALIDATE_PANEL_H

#include <string>
#include <vector>

struct Range {
    double low, high;

    bool holds(double value) const
    {
        return low <= value && value < high;
    }
};

struct Point {
    Range bin;
    double data, error;
};

class Panel
{
  public:
    // A density is per unit of the variable and per counted thing. A cross section is pb in the
    // bin.
    enum Kind { DENSITY, CROSS_SECTION };

    Panel(std::string series, int region, std::string caption, Kind kind,
          std::vector<Point> points);

    // Within an event. `count` is for what a density is divided by: the event, or a trigger.
    void fill(double variable, double amount = 1);
    void count();

    void end_event(double weight);
    // `scale` turns the weights of the sample that has just ended into pb.
    void end_sample(double scale);
    void print() const;

  private:
    // Sums over events of a bin's content a, and of the count b. Particles of one event are not
    // independent, so the errors come from these.
    struct Sums {
        double a = 0, b = 0, aa = 0, ab = 0, bb = 0;
    };

    std::string series_;
    int region_;
    std::string caption_;
    Kind kind_;
    std::vector<Point> points_;
    std::vector<double> event_;
    double event_count_ = 0;
    std::vector<Sums> sample_, total_;
};

#endif
