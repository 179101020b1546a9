/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/operations.h"

Path *make_offset(const Job *job, GError **error)
{
    return cpml_path_offset(job->inputs[0].path, job->values[0].number, job->options, error);
}

Path *make_stroke(const Job *job, GError **error)
{
    return cpml_path_stroke(job->inputs[0].path, job->options, error);
}

Path *make_dash(const Job *job, GError **error)
{
    return cpml_path_dash(job->inputs[0].path, job->options, error);
}

Path *make_flatten(const Job *job, GError **error)
{
    return cpml_path_flatten(job->inputs[0].path, job->options, error);
}

Path *make_transform(const Job *job, GError **error)
{
    return cpml_path_transform(job->inputs[0].path, &job->settings->matrix, job->options, error);
}

Path *make_reverse(const Job *job, GError **error)
{
    return cpml_path_reverse(job->inputs[0].path, job->options, error);
}

Path *make_copy(const Job *job, GError **error)
{
    return cpml_path_copy(job->inputs[0].path, job->options, error);
}

Path *make_slice(const Job *job, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(job->inputs[0].path, error);

    if (measure == NULL)
        return NULL;

    const double length = cpml_measure_get_length(measure);

    return cpml_measure_slice(measure, value_along(job->values[0], length),
                              value_along(job->values[1], length), job->options, error);
}
