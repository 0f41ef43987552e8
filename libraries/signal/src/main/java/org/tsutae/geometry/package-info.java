/** The affine-invariant geometry of covariance matrices, in which mixing the channels changes no distance. */
@NullMarked
package org.tsutae.geometry;

import org.jspecify.annotations.NullMarked;
