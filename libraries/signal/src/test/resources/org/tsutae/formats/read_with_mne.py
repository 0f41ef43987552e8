"""Usage: read_with_mne.py OUT.json FILE... Writes what MNE finds in each recording."""

import csv
import json
import sys

try:
    import h5py  # MNE needs it for SNIRF
    import mne
except ImportError:
    sys.exit(77)


def read_csv(name):
    """MNE has no reader for it, so this is what its users write."""
    with open(name, encoding="utf-8-sig", newline="") as file:
        header, *rows = csv.reader(file)
    times = [float(row[0]) for row in rows]
    values = [[float(row[column]) for row in rows] for column in range(1, len(header) - 1)]
    raw = mne.io.RawArray(values, mne.create_info(header[1:-1], (len(times) - 1) / times[-1]))
    marked = [row for row in rows if row[-1]]
    return raw.set_annotations(mne.Annotations([float(row[0]) for row in marked], 0, [row[-1] for row in marked]))


def describe(name):
    readers = {"snirf": mne.io.read_raw_snirf, "edf": mne.io.read_raw_edf, "bdf": mne.io.read_raw_bdf, "csv": read_csv}
    raw = readers[name.rsplit(".", 1)[1]](name)
    start = raw.info["meas_date"]
    return {
        "names": raw.ch_names,
        "rateHz": raw.info["sfreq"],
        "values": raw.get_data().tolist(),
        "labels": list(raw.annotations.description),
        "onsets": raw.annotations.onset.tolist(),
        "start": start and start.isoformat(),
    }


mne.set_log_level("ERROR")
with open(sys.argv[1], "w", encoding="ascii") as out:
    json.dump({name: describe(name) for name in sys.argv[2:]}, out)
