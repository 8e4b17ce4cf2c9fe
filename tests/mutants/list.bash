# mutant NAME SUITE OLD NEW. The old text must stand once in lib/, on one line.

mutant "a hard event's shower starts at half its eta" matching \
    '(float)clamp(eta, 0,' '(float)clamp(0.5 * eta, 0,'
mutant "a hard event's shower starts at twice its scale" matching \
    '&tables->grid->csrg, scale)' '&tables->grid->csrg, 2 * scale)'
mutant "all gluons join one string" dijets \
    'step] = words.v[0] & 1;' 'step] = words.v[0] & 0;'
mutant "the imbalance is parallel to P" dijets \
    'gluon_angle + draw_angle(' 'gluon_angle + 0 * draw_angle('
mutant "the virtuality cut uses 2 l^2" matching \
    'q2 <= l2 + round->k2[i]' 'q2 <= 2 * l2 + round->k2[i]'
mutant "the rise of x is doubled" matching \
    'const float rise = fast_log(' 'const float rise = 2 * fast_log('
mutant "the recoil takes the wrong root" dijets \
    'root = sqrt(fmax(square(s - first2' 'root = -sqrt(fmax(square(s - first2'

mutant "the coupling's running stays in the cross section" regulators \
    '* coupling_ratio(grid, mu);' '* 1;'
mutant "a TMD divides by the coupling at mu" tmd \
    ': csrg_alphabar(&grid->csrg, grid->csrg.q0));' ': csrg_alphabar(&grid->csrg, mu));'
mutant "a quark dipole counts as a gluon dipole" tmd \
    'SAT_AMPLITUDE_QUARK ? 2 : 1' 'SAT_AMPLITUDE_QUARK ? 1 : 1'
mutant "whole events are matched by virtuality" regulators \
    'options->match = SAT_MATCH_ANGLE;' 'options->match = SAT_MATCH_VIRTUALITY;'
mutant "the GLR links miss the CS-RG stage's factor of x" matching \
    'start_x *= link->x / hard_x;' 'start_x *= 1;'
mutant "an angle-matched gluon has l^2/Q^2 of the plus momentum" kinematics \
    'return sqrt(l2) / q;' 'return l2 / (q * q);'
mutant "a start raised above x = 1 is not flagged" kinematics \
    'block->flags[i] |= eta < lowest_eta' 'block->flags[i] |= 0 && eta < lowest_eta'

mutant "wide: the forward shower draws l with the undamped coupling" wide \
    '(float)(glr_alphabar(&rates->grid->glr, k * k) / k)' '(float)(undamped_alphabar(&rates->grid->glr, k * k) / k)'
mutant "wide: fusion cannot be turned off" wide \
    '(glr->no_fusion ? 0 : n)' 'n'
mutant "wide: a TMD ignores the momentum loss" wide \
    'x) - sat_momentum_loss(grid, mu);' 'x) - 0 * sat_momentum_loss(grid, mu);'
mutant "wide: the links keep the x at which N is read" wide \
    'exp(-sat_momentum_loss(header->grid, scale))' 'exp(-0 * scale)'
mutant "wide: a cascade is fitted into its event without the momentum loss" wide \
    '[i] = end.scale;' '[i] = 0;'
mutant "wide: closure keeps the coherence of the hard end" wide \
    'layer, here) / drawn' 'layer, at_end + 0 * here) / drawn'
mutant "wide: an incoherent cascade sits where nucleons are alone" wide \
    'anywhere ? INCOHERENT : overlap' 'anywhere ? 1 : overlap'
mutant "wide: the fit's nuclei are always coherent" ratios \
    'sat_layer_area(overlaps, glr, layer, coherence)' 'sat_layer_area(overlaps, glr, layer, 1 + 0 * coherence)'
mutant "wide: all sets share their normalisation" ratios \
    '    return sat_plan_errors(sheet, error);' '    return error != NULL;'

mutant "dis-gen: the back-to-back formula serves at any imbalance" dis_events \
    '.fusion = mean_fusion,' '.fusion = back_to_back_fusion,'
mutant "dis-gen: the quarks exchange z and keep P" dis_events \
    'swapped ? -row.px : row.px;' 'row.px;'
mutant "dis-gen: u has half of the light quarks' events" dis_events \
    'UP_SHARE = 4.0 / 6;' 'UP_SHARE = 3.0 / 6;'
mutant "the fit's errors are a third too large" fit \
    'fit->error[i] = value * fabs(' 'fit->error[i] = 1.33 * value * fabs('
mutant "the fit takes inclusive predictions for charm" fit \
    'light = point->quantity != QUANTITY_CHARM,' 'light = 1,'
mutant "the fit keeps its kernels when the charm mass moves" fit \
    'a->hard.dis.charm_mass == b->hard.dis.charm_mass;' 'true;'
mutant "charm is missing from FL" structure \
    'kept * (part[PART_LIGHT_L] + part[PART_CHARM_L])' 'kept * part[PART_LIGHT_L]'
mutant "the last overlap drops the higher ones" nuclei \
    'overlap_area(&rings, n, true);' 'overlap_area(&rings, n, false);'
mutant "a table's nucleons add without shadowing" nuclei \
    '-expm1(stack->nucleons * log1p(-d))' 'fmin(stack->nucleons * d, 1)'
mutant "an overlap is drawn by its area alone" nuclei \
    'overlaps->area[layer] * n[layer * size];' 'overlaps->area[layer];'
mutant "every impact parameter is a lone nucleon's" nuclei \
    'table->within[overlap];' 'table->within[1];'
mutant "a nucleus's TMD has a nucleon's area" nuclei \
    'sat_covered_area(&grid->overlaps) / MILLIBARN_GEV2;' 'grid->glr.area / MILLIBARN_GEV2;'

mutant "HEPData's labelled errors are taken for sums" data \
    '!(column->words & WORD_TOTAL))' '0)'
mutant "PYTHIA gets the wrong scales to radiate from" pythia/hadronize \
    'own_scales_(own_scales)' 'own_scales_(!own_scales)'
mutant "PYTHIA's weight is dropped" pythia/hadronize \
    'event.weight = pythia.weights[0];' 'event.weight = 1;'
mutant "a stream's scales reach PYTHIA unrounded" pythia/hadronize \
    'sat_round_to_digits(particle->scale, SCALE_DIGITS)' 'particle->scale'
mutant "mixed processes come at the wrong rates" processes \
    'uniform(words.v[0]) * options->total.value' 'uniform(words.v[0]) * 0.95 * options->total.value'
mutant "a sixth dimension shares the number that accepts it" processes \
    'uniform(words[FIRST_FLAT + d][i])' 'uniform(words[THRESHOLD][i])'

mutant "diffraction: a quark dipole is half of a gluon dipole, however black" diffraction \
    'found / (1 + sqrt(1 - found))' 'found / 2'
mutant "diffraction: the coherent part ignores the coherence length" diffraction \
    'clamp(coherence * sum[SQUARE_WHOLE]' 'clamp(sum[SQUARE_WHOLE]'
mutant "gaussian: a whole nucleus gets the nucleon's profile" gaussian \
    'table->blurring * (discs - whole)' 'table->blurring * discs'
mutant "gaussian: the resummation leaves the polarisation alone" gaussian \
    'factors[size] = exp(exponent[size])' 'factors[size] = exp(0 * exponent[size])'
mutant "gaussian: the events have half of the polarisation" polarised_events \
    'uniform(words.v[1]) >= polarisation' 'uniform(words.v[1]) >= polarisation / 2'
mutant "diffraction: protons that break up are not counted" diffraction \
    'point->break_up * (reduced_from' '(reduced_from'
mutant "diffraction: the other events are thinned too little" diffractive_events \
    'kept -= taken_share(' 'kept -= 0.9 * taken_share('
mutant "diffraction: two partons are in every slice of --qt" diffractive_events \
    'space->kind == KIND_QQG || cuts->qt.low == 0' 'space->kind == KIND_QQG || cuts->qt.low >= 0'
mutant "diffraction: the gluon flies the photon's way" diffractive_events \
    '(spare + sqrt(fmax(square(spare)' '(spare - sqrt(fmax(square(spare)'
mutant "diffraction: the nucleus is a third too large in t" diffractive_events \
    'recoil * (ring + 0.5)' '1.33 * recoil * (ring + 0.5)'

mutant "the remnant has one velocity" pythia/baryons \
    'hard->revised && draws.draw <' 'false && draws.draw <'
mutant "soft gluons join the strings" pythia/soft_gluons \
    'SHOWER_END = 0.5' 'SHOWER_END = 0'
mutant "soft gluons keep the quarks from radiating" rivet/rivet \
    'square(hard->options->softest_gluon)' '0'
mutant "slices share their random numbers" slices \
    'mixed_seed(header->range.seed, key)' 'mixed_seed(header->range.seed, 0 * key)'
mutant "the ion recoils as a nucleon does" targets \
    'RECOIL_STEPS = 3' 'RECOIL_STEPS = 0'
mutant "coherent and incoherent events exchange their places" targets \
    'amplitudes, b)) == coherent' 'amplitudes, b)) != coherent'
