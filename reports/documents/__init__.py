"""Documents to sign: HTML, PDF and data sheets."""
