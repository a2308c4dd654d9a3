title: Le carnet du four
subtitle: Un pain par semaine
url: https://example.org/four/
id: tag:example.org,2025:four
language: fr
tz: Europe/Paris
theme: ./theme
