"""Why a subject has its zone: its key steps, and the zones that fall short of it."""
