"""The site: settings, addresses, and the apps that store data."""
