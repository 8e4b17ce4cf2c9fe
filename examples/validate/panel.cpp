#include "panel.h"

#include <cmath>
#include <cstdio>
#include <utility>

Panel::Panel(std::string series, int region, std::string caption, Kind kind,
             std::vector<Point> points)
    : series_(std::move(series)), region_(region), caption_(std::move(caption)), kind_(kind),
      points_(std::move(points)), event_(points_.size()), sample_(points_.size()),
      total_(points_.size())
{
}

void Panel::fill(double variable, double amount)
{
    for (size_t i = 0; i < points_.size(); i++)
        if (points_[i].bin.holds(variable))
            event_[i] += amount;
}

void Panel::count()
{
    event_count_++;
}

void Panel::end_event(double weight)
{
    const double b = weight * std::exchange(event_count_, 0);
    for (size_t i = 0; i < points_.size(); i++) {
        const double a = weight * std::exchange(event_[i], 0);
        Sums &sums = sample_[i];
        sums = {sums.a + a, sums.b + b, sums.aa + a * a, sums.ab + a * b, sums.bb + b * b};
    }
}

void Panel::end_sample(double scale)
{
    const double square = scale * scale;
    for (size_t i = 0; i < points_.size(); i++) {
        const auto [a, b, aa, ab, bb] = std::exchange(sample_[i], {});
        Sums &sums = total_[i];
        sums = {sums.a + scale * a, sums.b + scale * b, sums.aa + square * aa,
                sums.ab + square * ab, sums.bb + square * bb};
    }
}

// A density with nothing counted is nan.
void Panel::print() const
{
    std::puts("# series region low high value error data data_error caption");
    for (size_t i = 0; i < points_.size(); i++) {
        const auto &[a, b, aa, ab, bb] = total_[i];
        const auto &[bin, data, data_error] = points_[i];
        const double norm = kind_ == CROSS_SECTION ? 1 : b != 0 ? b * (bin.high - bin.low) : NAN;
        const double mean = kind_ == CROSS_SECTION || b == 0 ? 0 : a / b;
        const double variance = std::fmax(aa - 2 * mean * ab + mean * mean * bb, 0);
        std::printf("%s %d %.7g %.7g %.7g %.7g %.7g %.7g \"%s\"\n", series_.c_str(), region_,
                    bin.low, bin.high, a / norm, std::sqrt(variance) / norm, data, data_error,
                    caption_.c_str());
    }
    std::puts("\n");
}
