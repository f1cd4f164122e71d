//! Read, check and write Common Alerting Protocol (CAP) alerts.
